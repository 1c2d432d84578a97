// Stands in the bundle for the Zag packages that machines import, but whose effects we replace.
function replaced() {
  throw new Error("this machine needs an override of its trapFocus effect");
}

export { replaced as ariaHidden, replaced as trapFocus };
