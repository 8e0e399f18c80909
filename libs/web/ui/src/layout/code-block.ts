import { ChangeDetectionStrategy, Component, input, linkedSignal } from '@angular/core';
import { Check, Copy } from 'lucide';
import { IconButton } from '../controls/icon-button';

/** Text to be read or copied exactly as it is. */
@Component({
  selector: 'tm-code-block',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [IconButton],
  styles: `
    :host {
      position: relative;
      display: grid;
      grid-template-columns: minmax(0, 1fr);
    }
    pre {
      padding-right: 48px;
    }
    button {
      position: absolute;
      top: 9px;
      right: 9px;
    }
  `,
  template: `
    <pre #block>{{ text() }}</pre>
    <button
      [tmIcon]="outcome() === 'Copied' ? icons.Check : icons.Copy"
      [label]="'Copy the ' + name()"
      (click)="copy(block)"
    ></button>
    <span class="spoken" role="status">{{ outcome() }}</span>
  `,
})
export class CodeBlock {
  /** What the text is, such as "snippet". */
  readonly name = input.required<string>();
  readonly text = input.required<string>();

  protected readonly icons = { Check, Copy };
  protected readonly outcome = linkedSignal({ source: this.text, computation: () => '' });

  protected async copy(block: HTMLElement): Promise<void> {
    try {
      await navigator.clipboard.writeText(this.text());
      this.outcome.set('Copied');
    } catch {
      // Pages that are not on https have no clipboard.
      getSelection()?.selectAllChildren(block);
      this.outcome.set('Selected, ready to copy');
    }
  }
}
