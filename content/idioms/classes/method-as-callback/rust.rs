struct Till {
    total: u32,
}

impl Till {
    fn add(&mut self, cents: u32) {
        self.total += cents;
    }
}

fn each_sale(mut handle: impl FnMut(u32)) {
    for cents in [250, 400] {
        handle(cents);
    }
}

fn main() {
    let mut till = Till { total: 0 };
    each_sale(|cents| till.add(cents));
    println!("{}", till.total);
}
