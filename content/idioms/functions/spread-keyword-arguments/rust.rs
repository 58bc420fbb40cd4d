#[derive(Clone, Copy)]
struct Options {
    dpi: u32,
    colour: bool,
}

fn export(name: &str, options: Options) {
    println!("{name} {} {}", options.dpi, options.colour);
}

fn main() {
    let draft = Options { dpi: 72, colour: false };
    export("plan", draft);
    export("cover", Options { colour: true, ..draft });
}
