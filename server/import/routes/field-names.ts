import type { Json, JsonObject } from '../../decision/records.js';
import { textOf } from '../plain-data.js';
import type { FieldMapping } from './route-table.js';

// Families of field names, the likeliest first, in lower case and without separators.
const FAMILIES = {
  path: `path routepath routerpath menupath webpath pagepath frontpath router routeurl menuurl
    pageurl url route urlpath fullpath uri link linkurl href to routerlink menuhref`,
  name: `name routename routername menuname pagename resourcename permissionname authorityname
    functionname funcname rulename text label title displayname fullname caption`,
  identifier: 'routename routername componentname',
  title: 'title menutitle displayname label text menuname caption',
  component: `component element componentpath viewpath componenturl menucomponent routecomponent
    pagecomponent loadcomponent lazy loadchildren view filepath templateurl`,
  redirect: 'redirect redirectto redirectpath redirecturl menuredirect routeredirect',
  meta: 'meta',
  /** Objects in which routers keep a route's own data. */
  holder: 'meta data handle',
  children: `children childs childrens child childlist childrenlist childmenus childmenu childnodes
    childroutes submenus submenu submenulist subroutes subitems subs sub routes menus menulist
    items list nodes pages`,
  id: 'id menuid routeid pageid resourceid permissionid nodeid uuid guid pk',
  parentId: `parentid pid parent parentmenuid menupid menuparentid parentuuid parentguid fatherid
    upid superid parentkey parentcode pcode parentname parentpath parentroute parentroutename`,
  order: `ordernum sort order sortcode sortno sortnum sortorder orderno menusort menuorder
    displayorder orderindex sortindex rank seq`,
  type: 'type menutype category kind nodetype resourcetype permissiontype typename categoryname',
  menuFlag: 'ismenu',
  buttonFlag: 'isbutton isbtn',
  buttons: `buttons btns auths actions menubutton menubuttons menubtn menubtns buttonlist btnlist
    authlist actionlist permissionlist operations btnpermissions buttonpermissions btnperms
    buttonperms authbuttons authbtns buttoncodes btnauths buttonauths button`,
  /** Buttons in some frameworks, and what a visitor needs in others. */
  maybeButtons: 'permissions perms permission auth authcodes permissioncodes',
  buttonCode: `perms perm permission permissions authcode authmark permissioncode permcode
    permscode buttoncode btncode permkey permissionkey permissionvalue permissionflag authkey
    auth auths authority authorities`,
  /** A button's code, unless the framework gives every node one. */
  maybeButtonCode: 'code value action menucode resourcecode actioncode identifier slug mark key',
  description: 'description desc describe remark',
  apis: 'apis resources apilist sysapi sysapis endpoints interfaces api',
  apiPath: 'api apiurl apipath requesturl endpoint path url uri pattern',
  method: 'method httpmethod requestmethod apimethod methods verb',
};

export type Family = keyof typeof FAMILIES;

const RANKS = Object.fromEntries(
  Object.entries(FAMILIES).map(([family, names]) => [
    family,
    new Map(names.split(/\s+/).map((name, rank) => [name, rank])),
  ]),
) as Record<Family, Map<string, number>>;

/** Prefixes of database columns, such as `F_ParentId`, `sys_menu_url` or `routeTitle`. */
const PREFIX = /^(f_|(sys_?)?(menu|route|page|res|resource|module|nav|node|item)_?)/i;
const PREFIXED_RANK = 100;
const PARENT_ID = /(parent|father).*(id|code|key|no)$/;

const fold = (key: string): string => key.toLowerCase().replace(/[\s_-]/g, '');

/** Finds a node's fields by family, whatever their letter case, separators or prefix. */
export class FieldNames {
  private readonly known = new Map<string, Partial<Record<Family, number>>>();

  constructor(readonly mapping: FieldMapping = {}) {}

  /** The node's keys in a family, the likeliest first. */
  keys(node: JsonObject, family: Family): string[] {
    const keys = Object.keys(node).filter((key) => this.rank(key, family) !== undefined);
    return keys.sort((a, b) => (this.rank(a, family) ?? 0) - (this.rank(b, family) ?? 0));
  }

  /** The likeliest key that holds text. */
  filledKey(node: JsonObject, family: Family): string | undefined {
    return this.keys(node, family).find((key) => textOf(node[key]) !== null);
  }

  text(node: JsonObject, family: Family): string | null {
    const key = this.filledKey(node, family);
    return key === undefined ? null : textOf(node[key]);
  }

  values(node: JsonObject, family: Family): Json[] {
    return this.keys(node, family).map((key) => node[key] ?? null);
  }

  rank(key: string, family: Family): number | undefined {
    let ranks = this.known.get(key);
    if (!ranks) this.known.set(key, (ranks = this.ranksOf(key)));
    return ranks[family];
  }

  private ranksOf(key: string): Partial<Record<Family, number>> {
    const mapped = Object.entries(this.mapping).filter(
      ([family, own]) => family in RANKS && own === key,
    );
    if (mapped.length > 0) return Object.fromEntries(mapped.map(([family]) => [family, -1]));
    const ranksFor = (name: string, offset: number): [string, number][] =>
      Object.entries(RANKS).flatMap(([family, ranks]) => {
        const rank = ranks.get(name);
        const isMappedElsewhere = Boolean(this.mapping[family as keyof FieldMapping]);
        return rank === undefined || isMappedElsewhere ? [] : [[family, rank + offset]];
      });
    const exact = ranksFor(fold(key), 0);
    if (exact.length === 0 && PARENT_ID.test(fold(key))) {
      return Object.fromEntries(ranksFor('parentid', PREFIXED_RANK));
    }
    return Object.fromEntries(
      exact.length > 0 ? exact : ranksFor(fold(key.replace(PREFIX, '')), PREFIXED_RANK),
    );
  }
}
