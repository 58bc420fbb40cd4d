const text = "éCLAIR au CAFÉ";
console.log(
  text.charAt(0).toUpperCase() + text.slice(1).toLowerCase(),
);
