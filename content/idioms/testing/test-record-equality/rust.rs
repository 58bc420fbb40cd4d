#[derive(Debug, PartialEq)]
struct Cart {
    items: Vec<String>,
}

fn read_cart(text: &str) -> Cart {
    Cart { items: text.split(',').map(String::from).collect() }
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
fn parse() {
    let items = vec!["tea".into(), "rye".into()];
    assert_eq!(read_cart("tea,rye"), Cart { items });
}
// hide
}
