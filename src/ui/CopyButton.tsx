import { type MouseEvent, type ReactElement, useEffect, useState } from 'react';
import { Icon, type IconName } from './Icon.tsx';

interface Props {
  text: () => string | Promise<string>;
  label?: string;
  title?: string;
  icon?: IconName;
  className?: string;
}

/** Safari copies only during the click itself, so text that is still being made is handed over as a promise. */
function writeToClipboard(text: string | Promise<string>): Promise<void> {
  if (typeof text === 'string') return navigator.clipboard.writeText(text);
  const blob = text.then((value) => new Blob([value], { type: 'text/plain' }));
  return navigator.clipboard.write([new ClipboardItem({ 'text/plain': blob })]);
}

export function CopyButton({ text, label = 'Copy', title, icon = 'copy', className = 'button' }: Props): ReactElement {
  const [copied, setCopied] = useState(false);
  useEffect(() => {
    const timer = copied ? setTimeout(() => setCopied(false), 1500) : undefined;
    return () => clearTimeout(timer);
  }, [copied]);

  async function copy(click: MouseEvent): Promise<void> {
    // In Safari, Monaco claims the clipboard on every click that reaches the body, which would cancel this copy.
    click.stopPropagation();
    const value = text();
    try {
      await writeToClipboard(value);
      setCopied(true);
    } catch {
      // Plain http, or a refused permission.
      prompt('This browser does not let the page copy. Copy it from here:', await value);
    }
  }

  return (
    <button type="button" className={className} title={title} onClick={(click) => void copy(click)}>
      <Icon name={copied ? 'check' : icon} />
      {label}
      <span className="unseen" aria-live="polite">
        {copied && ' (copied)'}
      </span>
    </button>
  );
}
