trait Store {
    fn load(&self, key: &str) -> String;
    fn save(&self, key: &str) -> String;
}

// hide
struct Disk;

impl Store for Disk {
    fn load(&self, key: &str) -> String {
        format!("read {key}")
    }
    fn save(&self, key: &str) -> String {
        format!("wrote {key}")
    }
}

// show
struct DryRun<S>(S);

impl<S: Store> Store for DryRun<S> {
    fn load(&self, key: &str) -> String {
        self.0.load(key)
    }
    fn save(&self, key: &str) -> String {
        format!("skipped {key}")
    }
}

fn main() {
    let store = DryRun(Disk);
    println!("{} {}", store.load("a"), store.save("a"));
}
