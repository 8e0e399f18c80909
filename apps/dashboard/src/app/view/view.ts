import { computed, inject, Injectable, type Signal } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { ActivatedRoute, type Params, Router } from '@angular/router';
import type { Interval } from '@tidemark/dto';
import { type Choice, choicesOf, remembered } from '@tidemark/ui';
import { Account, type Site } from '../account/account';
import type { Filter, FilterDimension } from './dimension-terms';
import { writeFilter } from './filters';
import { DEFAULT_PRESET, type Days, type Range, usualInterval } from './ranges';
import { type Comparison, quoted, readView } from './read-view';

/** The parameters that carry over from page to page. */
const SHARED_PARAMS = ['site', 'range', 'from', 'to', 'interval', 'compare', 'filter'];

/** Stands in while the user has no site, when the shell shows no page about one. */
const NO_SITE: Site = {
  domain: '',
  timezone: 'UTC',
  isSample: false,
  today: '2000-01-01',
  firstDay: null,
  lastDay: null,
  closedBefore: null,
};

/** The arguments of `report`. */
export interface Scope extends Days {
  site: string;
  filters: Filter[];
}

/** One of a page's own settings, kept in the address. */
export interface Setting<Value extends string> {
  choices: Choice<Value>[];
  value: Signal<Value>;
  set(value: Value): void;
}

const rangeParams = ({ preset, start, end }: Range): Params =>
  preset
    ? { range: preset === DEFAULT_PRESET ? null : preset, from: null, to: null }
    : { range: null, from: start, to: end };

/** What is being looked at. The address is its only store, so reload, back and a shared link all work. */
@Injectable({ providedIn: 'root' })
export class View {
  private readonly router = inject(Router);
  private readonly sites = inject(Account).sites;
  private readonly params = toSignal(inject(ActivatedRoute).queryParamMap, { requireSync: true });
  private readonly lastSite = remembered('site');

  readonly site = computed(
    () =>
      this.siteNamed(this.params().get('site')) ?? this.siteNamed(this.lastSite.get()) ?? this.sites()[0] ?? NO_SITE,
  );
  readonly namesSite = computed(() => this.params().has('site'));

  private readonly state = computed(() => readView(this.params(), this.site()));

  readonly range = computed(() => this.state().range);
  readonly interval = computed(() => this.state().interval);
  readonly comparison = computed(() => this.state().comparison);
  readonly filters = computed(() => this.state().filters);
  readonly includesToday = computed(
    () => this.range().start <= this.site().today && this.site().today <= this.range().end,
  );
  readonly scope = computed<Scope>(() => {
    const { start, end } = this.range();
    return { site: this.site().domain, start, end, filters: this.filters() };
  });

  readonly notices = computed(() => {
    const [asked, { domain }] = [this.params().get('site'), this.site()];
    const isOtherSite = asked !== null && domain !== '' && asked !== domain;
    return [...(isOtherSite ? [`You have no site ${quoted(asked)}. Showing ${domain}.`] : []), ...this.state().notices];
  });

  /** For links to other pages. */
  readonly sharedParams = computed<Params>(() =>
    Object.fromEntries(
      SHARED_PARAMS.filter((name) => this.params().has(name)).map((name) => [name, this.params().getAll(name)]),
    ),
  );

  setting<Value extends string>(
    name: string,
    labels: Partial<Record<Value, string>>,
    usual: NoInfer<Value>,
  ): Setting<Value> {
    const choices = choicesOf(labels);
    return {
      choices,
      value: computed(
        () => choices.find(({ value }) => value.toLowerCase() === this.params().get(name))?.value ?? usual,
      ),
      set: (value) => this.change({ [name]: value === usual ? null : value.toLowerCase() }),
    };
  }

  /** A page's own choices that no list holds, such as an event's name. */
  texts(name: string): string[] {
    return this.params().getAll(name).filter(Boolean);
  }

  setTexts(texts: Record<string, string | string[] | null>): void {
    this.change(texts);
  }

  /** Filters are dropped, since their values belong to the other site. */
  setSite(domain: string): void {
    this.change({ site: domain, filter: null });
  }

  /** The site to open on, the next time that an address names none. */
  rememberSite(): void {
    this.lastSite.set(this.site().domain);
  }

  setRange(range: Range, { keepInterval = false } = {}): void {
    this.change({ ...rangeParams(range), ...(!keepInterval && { interval: null }) });
  }

  setInterval(interval: Interval): void {
    this.change({ interval: interval === usualInterval(this.range()) ? null : interval.toLowerCase() });
  }

  setComparison(comparison: Comparison): void {
    this.change({ compare: comparison === 'previous' ? null : comparison });
  }

  setFilters(filters: readonly Filter[]): void {
    this.change({ filter: filters.length ? filters.map(writeFilter) : null });
  }

  /** Narrows to one value, in place of whatever chose among that dimension's values before. */
  filterBy(dimension: FilterDimension, value: string | null): void {
    const others = this.filters().filter((filter) => filter.dimension !== dimension || filter.operator !== 'IS');
    this.setFilters([...others, { dimension, operator: 'IS', values: [value] }]);
  }

  /** Writes into the address what is in fact shown. */
  mendAddress(): void {
    const { range, interval, comparison, filters } = this.state();
    const params = {
      site: this.site().domain,
      ...rangeParams(range),
      interval: interval === usualInterval(range) ? null : interval.toLowerCase(),
      compare: comparison === 'previous' ? null : comparison,
      filter: filters.length ? filters.map(writeFilter) : null,
    };
    this.change(params, true);
  }

  nameSiteInAddress(): void {
    this.change({ site: this.site().domain }, true);
  }

  private siteNamed(domain: string | null | undefined): Site | undefined {
    return this.sites().find((site) => site.domain === domain);
  }

  private change(queryParams: Params, replaceUrl = false): void {
    void this.router.navigate([], { queryParams, queryParamsHandling: 'merge', replaceUrl });
  }
}
