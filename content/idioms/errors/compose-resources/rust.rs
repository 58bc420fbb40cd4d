struct Service(String);

impl Service {
    fn start(name: String) -> Self {
        println!("start {name}");
        Self(name)
    }
}

impl Drop for Service {
    fn drop(&mut self) {
        println!("stop {}", self.0);
    }
}

struct App {
    api: Service,
    _db: Service,
}

fn main() {
    let db = Service::start("db".into());
    let api = Service::start(format!("api on {}", db.0));
    let app = App { api, _db: db };
    println!("using {}", app.api.0);
}
