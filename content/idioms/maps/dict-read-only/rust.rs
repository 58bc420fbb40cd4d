use std::collections::HashMap;

struct Config {
    limits: HashMap<&'static str, u32>,
}

impl Config {
    fn view(&self) -> &HashMap<&'static str, u32> {
        &self.limits
    }
}

fn main() {
    let mut config =
        Config { limits: HashMap::from([("rate", 10)]) };
    config.limits.insert("rate", 20);
    println!("{}", config.view()["rate"]);
}
