import {
  computed,
  type ComputedRef,
  type Directive,
  inject,
  type InjectionKey,
  type MaybeRefOrGetter,
  type Plugin,
  type Ref,
  shallowRef,
  toValue,
  watch,
  watchEffect,
} from 'vue';
import type { AccessState, AccessStore } from '../browser/store.js';

interface Scope {
  readonly access: AccessStore;
  readonly state: Readonly<Ref<AccessState>>;
  readonly page: () => string;
}

/** A button's code on the current page, or a button of another page. */
type CanValue = string | { button: string; page?: string };

declare module 'vue' {
  interface GlobalDirectives {
    vCan: Directive<HTMLElement, CanValue>;
  }
}

const SCOPE: InjectionKey<Scope> = Symbol.for('doorward');

/** Provides `v-can`, `useCan` and `useAccess`. The current page is by default vue-router's path. */
export function accessPlugin(
  access: AccessStore,
  options: { page?: MaybeRefOrGetter<string> } = {},
): Plugin {
  return (app) => {
    const state = shallowRef(access.getState());
    access.subscribe(() => (state.value = access.getState()));
    const page = (): string =>
      toValue(options.page) ??
      app.config.globalProperties.$router?.currentRoute.value.path ??
      location.pathname;
    const scope = { access, state, page };
    app.provide(SCOPE, scope).directive('can', canDirective(scope));
  };
}

/** The status, the person, their menu and their permissions. */
export function useAccess(): Readonly<Ref<AccessState>> {
  const { access, state } = useScope();
  void access.load();
  return state;
}

/** Whether a button of the current page, or of the page given, is granted. False while loading. */
export function useCan(
  button: MaybeRefOrGetter<string>,
  page?: MaybeRefOrGetter<string | undefined>,
): ComputedRef<boolean> {
  return follow(useScope(), () => ({ button: toValue(button), page: toValue(page) })).granted;
}

function useScope(): Scope {
  const scope = inject(SCOPE, undefined);
  if (!scope) throw new Error('Doorward’s composables need app.use(accessPlugin(access)).');
  return scope;
}

function follow(
  { access, state, page: currentPage }: Scope,
  wanted: () => Exclude<CanValue, string>,
): { granted: ComputedRef<boolean>; stop: () => void } {
  const page = computed(() => wanted().page ?? currentPage());
  const stop = watch(page, (now, _, onCleanup) => onCleanup(access.watch(now)), {
    immediate: true,
  });
  const granted = computed(
    () => state.value.buttons.get(page.value)?.includes(wanted().button) ?? false,
  );
  return { granted, stop };
}

/** Hides the element rather than removing it, so that Vue's tree stays whole and it can come back. */
function canDirective(scope: Scope): Directive<HTMLElement, CanValue> {
  const bound = new WeakMap<HTMLElement, { update(value: CanValue): void; stop(): void }>();
  return {
    beforeMount(element, binding) {
      const value = shallowRef(binding.value);
      const { granted, stop } = follow(scope, () =>
        typeof value.value === 'string' ? { button: value.value } : value.value,
      );
      const { style } = element;
      let ownDisplay = '';
      const paint = (): void => {
        const hiddenHere = style.display === 'none' && style.getPropertyPriority('display') !== '';
        if (!hiddenHere) ownDisplay = style.display;
        if (granted.value) style.setProperty('display', ownDisplay);
        else style.setProperty('display', 'none', 'important');
      };
      const stopPainting = watchEffect(paint);
      bound.set(element, {
        update(next) {
          value.value = next;
          // A render may have rewritten the style.
          paint();
        },
        stop() {
          stop();
          stopPainting();
        },
      });
    },
    updated: (element, binding) => bound.get(element)?.update(binding.value),
    unmounted: (element) => bound.get(element)?.stop(),
  };
}
