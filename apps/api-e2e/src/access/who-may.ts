import { ADMIN, PASSWORD } from '@tidemark/testing';

/** The viewer, the analyst and the share link are of a.example, and the tokens are the admin's. */
export const CALLERS = [
  'anonymous',
  'disabled admin',
  "disabled admin's token",
  'share link',
  'share link of another site',
  'viewer',
  'analyst',
  'analyst of another site',
  'read-only token',
  'token',
  'admin',
] as const;

export type Caller = (typeof CALLERS)[number];

const signedIn: Caller[] = ['viewer', 'analyst', 'analyst of another site', 'admin'];
const withoutToken: Caller[] = ['anonymous', 'disabled admin', ...signedIn];
const everyone = CALLERS.filter((caller) => caller !== "disabled admin's token");

const adminsChange: Caller[] = ['token', 'admin'];
const adminsRead: Caller[] = ['read-only token', ...adminsChange];
const analystsChange: Caller[] = ['analyst', ...adminsChange];
const analystsRead: Caller[] = ['analyst', ...adminsRead];
const viewersRead: Caller[] = ['viewer', ...analystsRead];
const sharedRead: Caller[] = ['share link', ...viewersRead];

export interface Row {
  /** Who may. Everyone else must get UNAUTHENTICATED or FORBIDDEN. */
  who: readonly Caller[];
  /** The field with its arguments. It may fail with BAD_USER_INPUT, which keeps a mutation from doing harm. */
  call: string;
  endsSignIn?: boolean;
}

const SITE = 'site: "a.example"';
const NOBODY = 'email: "nobody@example.com"';
const WRONG = 'currentPassword: "not the password"';

/** Every query needs a row here, and so does every field that is for fewer than its query is. */
export const QUERIES: Row[] = [
  { who: everyone, call: 'me { id }' },
  { who: CALLERS, call: 'needsSetup' },
  { who: CALLERS, call: 'linkHolder(token: "none") { email }' },
  { who: [...sharedRead, 'share link of another site', 'analyst of another site'], call: 'sites { domain }' },
  { who: sharedRead, call: `report(${SITE}) { start }` },
  { who: sharedRead, call: `realtime(${SITE}) { __typename }` },
  { who: sharedRead, call: `goals(${SITE}) { id }` },
  { who: sharedRead, call: `funnels(${SITE}) { id }` },
  // Share links get an empty list.
  { who: [...sharedRead, 'share link of another site'], call: `notes(${SITE}) { id }` },
  { who: [...viewersRead, 'analyst of another site'], call: 'canSendEmail' },
  { who: analystsRead, call: `alerts(${SITE}) { id }` },
  { who: analystsChange, call: `alerts(${SITE}) { webhookUrl }` },
  { who: analystsChange, call: `alerts(${SITE}) { webhookSecret }` },
  { who: analystsRead, call: `sourceMaps(${SITE}) { __typename }` },
  { who: adminsRead, call: `imports(${SITE}) { id }` },
  { who: adminsRead, call: 'uploadLimit' },
  { who: signedIn, call: 'apiTokens { id }' },
  { who: adminsRead, call: 'users { id }' },
  { who: adminsRead, call: 'auditLog { total }' },
  { who: adminsRead, call: 'status { version }' },
  { who: adminsRead, call: 'sites { settings { hosts } }' },
  { who: adminsRead, call: 'sites { shareLinks { name } }' },
  { who: adminsChange, call: 'sites { shareLinks { url } }' },
  { who: adminsRead, call: 'sites { storedEvents }' },
];

/** Every mutation needs a row here. */
export const MUTATIONS: Row[] = [
  { who: withoutToken, call: `login(email: "${ADMIN}", password: "${PASSWORD}") { id }`, endsSignIn: true },
  { who: [...withoutToken, 'token'], call: 'logout', endsSignIn: true },
  {
    who: [...withoutToken, 'token'],
    call: `setUp(token: "none", ${NOBODY}, password: "", domain: "c.example") { id }`,
  },
  { who: withoutToken, call: 'choosePassword(token: "none", password: "") { id }' },

  { who: [...signedIn, 'token'], call: 'changeName(name: "Ada") { id }' },
  { who: signedIn, call: `changePassword(${WRONG}, password: "")` },
  { who: signedIn, call: 'signOutElsewhere', endsSignIn: true },
  { who: signedIn, call: `beginTwoFactor(${WRONG}) { uri }` },
  { who: signedIn, call: 'confirmTwoFactor(code: "")' },
  { who: signedIn, call: `renewRecoveryCodes(${WRONG})` },
  { who: signedIn, call: `turnOffTwoFactor(${WRONG})` },
  { who: signedIn, call: 'createApiToken(name: "") { secret }' },
  { who: signedIn, call: 'revokeApiToken(id: 0)' },

  { who: adminsChange, call: 'inviteUser(email: "", role: ANALYST) { url }' },
  { who: ['admin'], call: 'inviteUser(email: "", role: ADMIN) { url }' },
  { who: adminsChange, call: `editUser(${NOBODY}, role: ANALYST) { id }` },
  { who: ['admin'], call: `editUser(${NOBODY}, role: ADMIN) { id }` },
  { who: adminsChange, call: `deleteUser(${NOBODY})` },
  { who: adminsChange, call: `signOutUser(${NOBODY})` },
  { who: ['admin'], call: `issuePasswordLink(${NOBODY}) { url }` },
  { who: ['admin'], call: `removeTwoFactor(${NOBODY})` },

  { who: adminsChange, call: 'addSite(domain: "") { id }' },
  { who: adminsChange, call: `editSite(${SITE}) { id }` },
  { who: adminsChange, call: `deleteSite(${SITE}, confirm: "")` },
  { who: adminsChange, call: `setRetention(${SITE}, days: 0) { id }` },
  { who: adminsChange, call: `undoImport(${SITE}, id: 0) { id }` },
  { who: adminsChange, call: `createShareLink(${SITE}, name: "") { id }` },
  { who: adminsChange, call: `revokeShareLink(${SITE}, id: 0)` },

  { who: analystsChange, call: `addNote(${SITE}, day: "2024-01-01", text: "") { id }` },
  { who: analystsChange, call: `editNote(${SITE}, id: 0, day: "2024-01-01", text: "") { id }` },
  { who: analystsChange, call: `deleteNote(${SITE}, id: 0)` },
  { who: analystsChange, call: `setErrorState(${SITE}, group: "none", state: OPEN)` },
  { who: analystsChange, call: `deleteSourceMaps(${SITE}, release: "none")` },
  { who: analystsChange, call: `addAlert(${SITE}, alert: { kind: SILENCE, hours: 0 }) { id }` },
  { who: analystsChange, call: `editAlert(${SITE}, id: 0, alert: { kind: SILENCE }) { id }` },
  { who: analystsChange, call: `deleteAlert(${SITE}, id: 0)` },
  { who: analystsChange, call: `testAlert(${SITE}, id: 0) { id }` },

  { who: analystsChange, call: `saveGoal(${SITE}, name: "", step: {}) { id }` },
  { who: analystsChange, call: `deleteGoal(${SITE}, id: 0)` },
  { who: analystsChange, call: `saveFunnel(${SITE}, name: "", steps: []) { id }` },
  { who: analystsChange, call: `deleteFunnel(${SITE}, id: 0)` },
];

/** The routes outside GraphQL that call `authorize`. Without a body, those that change something answer 400. */
export const ROUTES: Row[] = [
  { who: analystsRead, call: 'GET /api/export?site=a.example' },
  { who: analystsChange, call: 'PUT /sourcemaps?site=a.example' },
  { who: adminsChange, call: 'POST /api/import?site=a.example' },
];
