/**
 * Stand-ins for Babel's helpers, by Babel's names. Its own rely on `Symbol`, `Array.from`, `Reflect` and hoisting,
 * which Espruino lacks.
 */

export const HELPER_PREFIX = "__lcm_";

const TO_ARRAY =
  "(v){var a=[];if(Array.from)return Array.from(v);" +
  "if(v===undefined||v===null||typeof v.length!='number')throw new TypeError(v+' is not iterable');" +
  "for(var i=0;i<v.length;i++)a.push(v[i]);return a}";
const ASSIGN =
  "(t){for(var i=1;i<arguments.length;i++){var s=arguments[i];if(s)Object.keys(s).forEach(function(k){t[k]=s[k]})}return t}";
const WITHOUT = "(s,x){var t={};Object.keys(s).forEach(function(k){if(x.indexOf(k)<0)t[k]=s[k]});return t}";
const SAME = "(v){return v}";

/** Each helper's parameters and body. */
export const HELPERS: Readonly<Record<string, string>> = {
  toArray: TO_ARRAY,
  toConsumableArray: TO_ARRAY,
  slicedToArray: TO_ARRAY,
  arrayWithoutHoles: TO_ARRAY,
  extends: ASSIGN,
  objectSpread2: ASSIGN,
  objectWithoutPropertiesLoose: WITHOUT,
  objectDestructuringEmpty: "(v){if(v===undefined||v===null)throw new TypeError('Cannot destructure '+v)}",
  toPropertyKey: "(v){return ''+v}",
  construct: "(C,a){var o=Object.create(C.prototype),r=C.apply(o,a);return r&&typeof r=='object'?r:o}",
  taggedTemplateLiteralLoose: "(s,r){s.raw=r||s.slice();return s}",
  readOnlyError: "(n){throw new TypeError(n+' is read-only')}",
  assertThisInitialized: SAME,
  wrapNativeSuper:
    "(P){var W=function(a){var o=arguments.length?new P(a):new P();Object.setPrototypeOf(o,Object.getPrototypeOf(this));return o};" +
    "W.prototype=P.prototype;return W}",
  inherits:
    "(C,P){C.prototype=Object.create(P.prototype);C.prototype.constructor=C;" +
    "Object.keys(P).forEach(function(k){if(k!='prototype')C[k]=P[k]})}",
  createClass:
    "(C,p,s){var add=function(t,list){(list||[]).forEach(function(d){" +
    "if('value' in d)t[d.key]=d.value;else Object.defineProperty(t,d.key,d)})};add(C.prototype,p);add(C,s);return C}",
  classPrivateFieldLooseKey: `(n){var f=${HELPER_PREFIX}classPrivateFieldLooseKey;f.n=(f.n||0)+1;return '#'+n+f.n}`,
  classPrivateFieldLooseBase: SAME,
  interopRequireDefault: "(m){return m&&m.__esModule?m:{default:m}}",
  interopRequireWildcard:
    "(m){if(m&&m.__esModule)return m;var n=m&&typeof m=='object'?Object.create(m):{};n.default=m;return n}",
};

/** The declarations of the helpers that `code` calls. */
export function helpersFor(code: string): string[] {
  return Object.entries(HELPERS)
    .filter(([name]) => code.includes(`${HELPER_PREFIX}${name}`))
    .map(([name, body]) => `function ${HELPER_PREFIX}${name}${body}`);
}
