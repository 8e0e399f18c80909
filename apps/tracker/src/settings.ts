/** An option's value, or an attribute's. */
type Flag = boolean | string;

export interface Settings {
  site?: string;
  endpoint: string;
  release?: string;
  query?: Flag;
  hash?: Flag;
  outbound?: Flag;
  downloads?: Flag;
  dnt?: Flag;
  debug?: Flag;
}

export let settings: Settings;

export const configure = (given: Settings): void => {
  settings = given;
};

/** An attribute with no value is on, and one that says "false" is off. */
export const isOn = (flag?: Flag): boolean => flag === '' || String(flag) === 'true';
