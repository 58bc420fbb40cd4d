type Options = { dpi: number; colour: boolean };

function save(name: string, { dpi, colour }: Options) {
  console.log(name, dpi, colour);
}

const draft = { dpi: 72, colour: false };
save("plan", draft);
save("cover", { ...draft, colour: true });
