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
    "W.prototype=Object.create(P.prototype);if(new P().type)W.prototype.toString=function(){return (this.name||this.type)+': '+this.message};" +
    "return W}",
  inherits:
    "(C,P){C.prototype=Object.create(P.prototype);C.prototype.constructor=C;" +
    "Object.keys(P).forEach(function(k){if(k!='prototype')C[k]=P[k]})}",
  createClass:
    "(C,p,s){var add=function(t,list){(list||[]).forEach(function(d){" +
    "if('value' in d)t[d.key]=d.value;else Object.defineProperty(t,d.key,d)})};add(C.prototype,p);add(C,s);return C}",
  // Espruino hides a key that starts so, and has no other way to.
  classPrivateFieldLooseKey: `(n){var f=${HELPER_PREFIX}classPrivateFieldLooseKey;f.n=(f.n||0)+1;return '\\xff'+n+f.n}`,
  classPrivateFieldLooseBase: SAME,
  interopRequireDefault: "(m){return m&&m.__esModule?m:{default:m}}",
  interopRequireWildcard:
    "(m){if(m&&m.__esModule)return m;var n=m&&typeof m=='object'?Object.create(m):{};n.default=m;return n}",
};

const FIND_ACCESSOR = "for(var d;o&&!(d=Object.getOwnPropertyDescriptor(o,k));)o=Object.getPrototypeOf(o);";

/** What mends.ts and flash-text.ts call. */
const MENDS: Readonly<Record<string, string>> = {
  pow:
    "(x,y){if(y%1||!(Math.abs(y)<1024))return Math.pow(x,y);" +
    "for(var p=1,n=Math.abs(y);n;n>>=1){if(n&1)p*=x;x*=x}return y<0?1/p:p}",
  sqrt: "(x){var r=Math.sqrt(x),w=Math.round(r);return w*w==x?w:r}",
  toFixed:
    "(x,n){if(typeof x!='number')return x.toFixed(n);var p=Math.pow(10,n|0);" +
    "return (x<0?'-':'')+(x*x<1e18?Math.round(Math.abs(x)*p)/p:Math.abs(x)).toFixed(n)}",
  split:
    "(s,at,n){return typeof s=='string'&&n!==undefined?s.split(at).slice(0,n>>>0>s.length?undefined:n):s.split(at,n)}",
  matchEach: "(s,r){var m=s.match(r);return typeof s=='string'&&m&&!m.length?null:m}",
  setLength:
    "(a,n){if(!Array.isArray(a))a.length=n;else if(n>a.length)a[n-1]=undefined;else a.splice(n,a.length-n);return n}",
  // Where a tool has minified or tokenised the function, it is called instead.
  text: `(f,n){var c=f["\\xffcod"];return c&&c.length==n+2&&c[0]=='"'?c.substr(1,n):f()}`,
  readSuper: `(o,k,t){var p=o;${FIND_ACCESSOR}return d&&d.get?d.get.call(t):p[k]}`,
  writeSuper: `(o,k,t,v){${FIND_ACCESSOR}if(d&&d.set)d.set.call(t,v);else t[k]=v;return v}`,
};

/** The declarations of the helpers that `code` calls. */
export function helpersFor(code: string): string[] {
  return Object.entries({ ...HELPERS, ...MENDS })
    .filter(([name]) => code.includes(`${HELPER_PREFIX}${name}`))
    .map(([name, body]) => `function ${HELPER_PREFIX}${name}${body}`);
}
