import { json } from '@codemirror/lang-json';
import { yaml } from '@codemirror/lang-yaml';
import { Input, useComputedColorScheme } from '@mantine/core';
import CodeMirror, { EditorView, type Extension } from '@uiw/react-codemirror';
import { useMemo, type ReactNode } from 'react';

export interface CodeEditorProps {
  label: string;
  hideLabel?: boolean;
  description?: ReactNode;
  value?: string;
  /** Without it, the text is read-only. */
  onChange?: (value: string) => void;
  language?: 'json' | 'yaml';
  extension?: Extension;
  height?: number | string;
  error?: ReactNode;
}

const LANGUAGES = { json, yaml };
const SETUP = { highlightActiveLine: false, highlightActiveLineGutter: false };

export default function CodeMirrorField(props: CodeEditorProps) {
  const {
    label,
    hideLabel,
    description,
    value,
    onChange,
    language,
    extension,
    height = 240,
    error,
  } = props;
  const extensions = useMemo(
    () => [
      language ? LANGUAGES[language]() : [],
      extension ?? [],
      EditorView.contentAttributes.of({ 'aria-label': label, tabindex: '0' }),
    ],
    [language, extension, label],
  );
  return (
    <Input.Wrapper
      label={!hideLabel && label}
      labelElement="div"
      description={description}
      error={error}
    >
      <CodeMirror
        className="code-editor"
        style={{ marginBottom: error || description ? 5 : 0 }}
        value={value}
        onChange={(next) => onChange?.(next)}
        readOnly={!onChange}
        height={typeof height === 'number' ? `${height}px` : height}
        theme={useComputedColorScheme()}
        extensions={extensions}
        basicSetup={SETUP}
        indentWithTab={false}
      />
    </Input.Wrapper>
  );
}
