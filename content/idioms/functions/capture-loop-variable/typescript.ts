const buttons: (() => void)[] = [];
for (let i = 0; i < 3; i++) {
  buttons.push(() => console.log("button", i));
}
for (const press of buttons) press();
