// npm runs this before it packs Tidemark, and when it installs it from a git URL.
import { runScript } from './setup/run-script.mjs';

runScript(({ buildIfStale }) => buildIfStale());
