struct Db(Vec<&'static str>);

impl Db {
    fn open() -> Self {
        println!("open");
        Self(vec!["ann"])
    }
}

impl Drop for Db {
    fn drop(&mut self) {
        println!("close");
    }
}

// hide
// The macro adds a main, which stands in for `cargo test`.
macro_rules! with_main {
    (#[test] fn $name:ident() $body:block) => {
        #[test]
        fn $name() $body
        fn main() {
            let ok = std::panic::catch_unwind(|| $body).is_ok();
            let name = stringify!($name).replace('_', " ");
            println!("{name} {}", if ok { "passed" } else { "failed" });
        }
    };
}
with_main! {
// show
#[test]
fn finds_user() {
    let db = Db::open();
    println!("query");
    assert!(db.0.contains(&"ann"));
}
// hide
}
