import { type ReactElement, type ReactNode, useState } from 'react';
import type { LanguageId } from '../../catalog/languages.ts';
import { codeText, type Tokens } from '../../catalog/tokens.ts';
import type { ProgramView } from '../../catalog/views.ts';
import { Code } from '../../ui/Code.tsx';
import { CopyButton } from '../../ui/CopyButton.tsx';
import { differingLines } from './mark-differences.ts';
import { Output } from './Output.tsx';

interface Props {
  language: LanguageId;
  title: string;
  program: ProgramView;
  heading?: 'h2' | 'h3';
  /** A trap's panes are shown with their trap, whatever the columns are. */
  role?: 'column' | 'naive' | 'faithful';
  /** The other side of a trap. The lines that it lacks are marked. */
  against?: ProgramView;
  /** An example has shown its code in steps already. */
  codeHidden?: boolean;
  children?: ReactNode;
}

const wholeOf = (view: ProgramView): Tokens => view.program ?? view.code;

export function Pane(props: Props): ReactElement {
  const { language, title, program, heading: Heading = 'h2', role = 'column', against, codeHidden, children } = props;
  const [whole, setWhole] = useState(false);
  const codeOf = (view: ProgramView): Tokens => (whole ? wholeOf(view) : view.code);
  const code = codeOf(program);
  const marked = against && differingLines(codeText(code), codeText(codeOf(against)));
  return (
    <section className={`pane panel ${role}`} data-language={role === 'column' ? language : undefined}>
      <header>
        <Heading>{title}</Heading>
        {(program.program || codeHidden) && (
          <button type="button" className="button quiet" aria-pressed={whole} onClick={() => setWhole(!whole)}>
            Whole program
          </button>
        )}
        <CopyButton className="button quiet" title="Copy the whole program" text={() => codeText(wholeOf(program))} />
      </header>
      {codeHidden && !whole ? <div /> : <Code code={code} marked={marked} />}
      <Output language={language} program={program} />
      <div className="note">
        {children}
        {program.libraries.map(({ place, line }) => (
          <p key={line} className="library">
            <span className="label">{place}</span> <code>{line}</code>
          </p>
        ))}
      </div>
    </section>
  );
}
