import { ChangeDetectionStrategy, Component, computed, inject } from '@angular/core';
import { REPORT_LIMITS } from '@tidemark/dto';
import { type Column, DataTable, localSource, numbers, Panel, type Row, type TableSource } from '@tidemark/ui';
import { PagePathsDocument, type PagePathsQuery } from '../../../generated/graphql';
import { Api } from '../../api/api';
import { suggestionLoader } from '../../goals/step-suggestions';
import { pageOf } from '../../goals/typed-page';
import { rowOf } from '../../reports/dimensions';
import { reportLoader } from '../../reports/report-loader';
import { DIMENSION_TERMS } from '../../view/dimension-terms';
import { focusOn } from '../../view/focus';
import { View } from '../../view/view';
import { PathSide } from './path-side';
import { waysIn, waysOut } from './ways';

const PAGES_SHOWN = 8;
const VIEWS: Column = { label: 'Views', unit: 'count' };
const SOURCE_COLUMNS = [DIMENSION_TERMS.SOURCE, { ...VIEWS, label: 'Entries' }];

type Paths = PagePathsQuery['report']['paths'];

@Component({
  selector: 'tm-paths-page',
  changeDetection: ChangeDetectionStrategy.OnPush,
  imports: [DataTable, Panel, PathSide],
  host: { class: 'stack' },
  templateUrl: './paths-page.html',
  styleUrls: ['../../goals/bars.css', './paths-page.css'],
})
export class PathsPage {
  private readonly view = inject(View);
  private readonly api = inject(Api);

  protected readonly numbers = numbers;
  /** The pages, those outside the site and the rest. */
  protected readonly rows = PAGES_SHOWN + 2;
  protected readonly suggestions = suggestionLoader();
  protected readonly page = computed(() => {
    const isKnown = this.suggestions.phase() !== 'first';
    return this.view.texts('page')[0] ?? (isKnown ? (this.suggestions.value()?.page[0] ?? '/') : undefined);
  });

  protected readonly report = reportLoader(
    () => {
      const page = this.page();
      return page === undefined ? undefined : { ...this.view.scope(), page, limit: PAGES_SHOWN };
    },
    async (variables, abort) => {
      const { paths } = (await this.api.ask(PagePathsDocument, variables, abort)).report;
      return { ...paths, variables, before: waysIn(paths), after: waysOut(paths) };
    },
  );

  protected readonly sources = computed(() => {
    const paths = this.report.value();
    return paths && { columns: SOURCE_COLUMNS, rows: this.sourceRowsOf(paths) };
  });

  protected readonly table = (): TableSource =>
    this.fullTable('Paths of', [{ label: 'Page' }, { label: 'Side' }, VIEWS], (paths) =>
      Object.entries({ Before: waysIn(paths), After: waysOut(paths) }).flatMap(([side, ways]) =>
        ways.map(({ label, views }) => ({ label, cells: [{ value: side }, { value: views }] })),
      ),
    );
  protected readonly sourceTable = (): TableSource =>
    this.fullTable('Sources of', SOURCE_COLUMNS, (paths) => this.sourceRowsOf(paths));

  constructor() {
    focusOn(() => ({ page: this.page() }));
  }

  protected show(page: string): void {
    this.view.setTexts({ page: page === '' ? null : page });
  }

  protected showTyped(field: HTMLInputElement): void {
    field.value = pageOf(field.value);
    this.show(field.value);
  }

  private sourceRowsOf({ sources, entries }: Paths): Row[] {
    return sources.map(({ value, views }) => ({
      ...rowOf('SOURCE', value, this.view),
      share: views / entries,
      cells: [{ value: views }],
    }));
  }

  private fullTable(title: string, columns: Column[], rowsOf: (paths: Paths) => Row[]): TableSource {
    const variables = { ...this.view.scope(), page: this.page() ?? '/', limit: REPORT_LIMITS.rows };
    return localSource(`${title} ${variables.page}`, columns, async (abort) =>
      rowsOf((await this.api.ask(PagePathsDocument, variables, abort)).report.paths),
    );
  }
}
