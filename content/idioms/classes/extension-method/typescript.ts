declare global {
  interface String {
    isHidden(): boolean;
  }
}

String.prototype.isHidden = function () {
  return /(^|\/)\.[^/]*$/.test(String(this));
};

console.log("home/.profile".isHidden());

export {};
