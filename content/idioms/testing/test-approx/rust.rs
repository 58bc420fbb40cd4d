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
fn adds_rates() {
    let total: f64 = 0.1 + 0.2;
    assert!((total - 0.3).abs() < 1e-9, "got {total}");
}
// hide
}
