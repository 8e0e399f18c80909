import { ChangeDetectionStrategy, Component, computed, inject, input, signal } from '@angular/core';
import { choicesOf, CodeBlock, Loader, Panel, Segmented } from '@tidemark/ui';
import { ErrorFramesDocument } from '../../../generated/graphql';
import { Account } from '../../account/account';
import { Api } from '../../api/api';
import { View } from '../../view/view';

/** Safe to paste into a shell, though a release's name comes from a visitor. */
const isPlainWord = (text: string): boolean => /^\w[\w.@+/-]*$/.test(text);

/** A group's latest stack: in the original code where there is a source map, and else as the browser sent it. */
@Component({
  selector: 'tm-error-stack',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [CodeBlock, Panel, Segmented],
  host: { class: 'stack' },
  templateUrl: './error-stack.html',
  styleUrl: './error-stack.css',
})
export class ErrorStack {
  readonly id = input.required<string>();

  private readonly api = inject(Api);
  private readonly view = inject(View);
  protected readonly account = inject(Account);

  /** A request of its own, so that reading a large map holds up no figure. */
  protected readonly trace = new Loader({
    request: () => ({ ...this.view.scope(), id: this.id() }),
    load: async (variables, abort) => (await this.api.ask(ErrorFramesDocument, variables, abort)).report.errors.group,
  });
  protected readonly forms = choicesOf({ original: 'Original', raw: 'Raw' });
  protected readonly form = signal<'original' | 'raw'>('original');

  protected readonly frames = computed(() => this.trace.value()?.frames ?? []);
  protected readonly isMapped = computed(() => this.frames().some(({ original }) => original));
  /** The site's own code is where to look first, even if a library threw. */
  protected readonly firstShown = computed(() => {
    const places = this.frames().map(({ original }) => (original?.code.length ? original.file : undefined));
    const own = places.findIndex((file) => file && !file.includes('node_modules/'));
    return own >= 0 ? own : places.findIndex(Boolean);
  });
  protected readonly uploadCommand = computed(() => {
    const release = this.trace.value()?.release ?? '';
    const [site, named] = [this.view.site().domain, isPlainWord(release) ? release : 'RELEASE'];
    return `tidemark sourcemaps upload dist --site ${site} --release ${named}`;
  });
}
