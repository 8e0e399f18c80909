import { isOn, settings } from './settings';

export const explain = (reason: unknown): void => {
  if (isOn(settings.debug)) console.info('Tidemark:', reason);
};

/** Wraps every way into the tracker, so that nothing is thrown into the page. */
export const guard =
  <Args extends unknown[], Result>(action: (...args: Args) => Result) =>
  (...args: Args): Result | undefined => {
    try {
      return action(...args);
    } catch (error) {
      explain(error);
      return undefined;
    }
  };

export const listen = <Type extends keyof WindowEventMap | 'visibilitychange' | 'prerenderingchange'>(
  type: Type,
  listener: (event: Type extends keyof WindowEventMap ? WindowEventMap[Type] : Event) => void,
  capture?: boolean,
): void => addEventListener(type, guard(listener) as EventListener, capture);
