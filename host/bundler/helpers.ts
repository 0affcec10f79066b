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

/** What the rewrites in polyfills.ts and flash-text.ts call. */
const POLYFILLS: Readonly<Record<string, string>> = {
  pow:
    "(x,y){if(y%1||!(Math.abs(y)<1024))return Math.pow(x,y);" +
    "for(var p=1,n=Math.abs(y);n;n>>=1){if(n&1)p*=x;x*=x}return y<0?1/p:p}",
  sqrt: "(x){var r=Math.sqrt(x),w=Math.round(r);return w*w==x?w:r}",
  round: "(x){var near=Math.round(x);return x-near==.5?near+1:near}",
  toFixed: `(x,places){
    if(typeof x!='number')return x.toFixed(places);
    var scaled=Math.abs(x)*('1e'+(places|=0)),units=Math.round(scaled);
    if(places<0||scaled>1e15||!isFinite(x))return x.toFixed(places);
    if(Math.abs(units-scaled)>.499)units=${HELPER_PREFIX}roundNearHalf(Math.abs(x),places);
    return(x<0?'-':'')+${HELPER_PREFIX}decimal(units,places)}`,
  // 21.45 is a little less than that, but times 10 it rounds to 214.5. Dekker's split (2^27 + 1) gives the exact product.
  // Espruino reads some decimals a bit off, so what it reads for the half counts as the number that Node reads.
  roundNearHalf: `(x,places){
    var scale=+('1e'+places),below=Math.floor(x*scale),half=below+.5;
    if(x==parseFloat(${HELPER_PREFIX}decimal(half*10,places+1)))x=half/scale;
    var split=x*134217729,high=split-(split-x);
    return high*scale-half+(x-high)*scale<0?below:below+1}`,
  decimal: `(units,places){
    var digits=(''+units).padStart(places+1,'0');
    return places?digits.slice(0,-places)+'.'+digits.slice(-places):digits}`,
  split:
    "(s,at,n){return typeof s=='string'&&n!==undefined?s.split(at).slice(0,n>>>0>s.length?undefined:n):s.split(at,n)}",
  matchEach: "(s,r){var m=s.match(r);return typeof s=='string'&&m&&!m.length?null:m}",
  resizable: `(list){
    return Array.isArray(list)?{
      get length(){return list.length},
      set length(n){if(n>list.length)list[n-1]=undefined;else list.splice(n,list.length-n)}
    }:list}`,
  // The function returns a literal, which may end in one spare character as a \u escape of six. The IDE's minifier changes
  // its quotes, and would write the hidden key of its code as a name. A tokenised function is called instead.
  text: `(f,length,hasSpare){
    var code=f[String.fromCharCode(255)+"cod"];
    if(code&&code[0]<"("&&code.length==length+(hasSpare?8:2))return code.substr(1,length);
    return hasSpare?f().substr(0,length):f()}`,
  pieces: `(f,length){
    var code=f[String.fromCharCode(255)+"cod"];
    return code&&code[1]<"("&&code.length>=length+4?code.substr(2,length):f().join('","')}`,
  readSuper: `(o,k,t){var p=o;${FIND_ACCESSOR}return d&&d.get?d.get.call(t):p[k]}`,
  writeSuper: `(o,k,t,v){${FIND_ACCESSOR}if(d&&d.set)d.set.call(t,v);else t[k]=v;return v}`,
};

/** The declarations of the helpers that `code` calls, each on one line. A helper may call those that are listed after it. */
export function helpersFor(code: string): string[] {
  const declarations: string[] = [];
  for (const [name, body] of Object.entries({ ...HELPERS, ...POLYFILLS })) {
    const mention = new RegExp(`${HELPER_PREFIX}${name}\\b`);
    if ([code, ...declarations].some((text) => mention.test(text)))
      declarations.push(`function ${HELPER_PREFIX}${name}${body.replace(/\n */g, "")}`);
  }
  return declarations;
}
