fn sign_up(email: &str, mut send: impl FnMut(String)) {
    send(email.to_lowercase());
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
fn sends_welcome() {
    let mut sent = Vec::new();
    sign_up("Ada@example.com", |to| sent.push(to));
    assert_eq!(sent, ["ada@example.com"]);
}
// hide
}
