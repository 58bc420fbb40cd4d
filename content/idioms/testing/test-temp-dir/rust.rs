// cargo add tempfile@3.27.0
use std::fs;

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
fn saves_note() {
    let folder = tempfile::tempdir().unwrap();
    let note = folder.path().join("note.txt");
    fs::write(&note, "milk").unwrap();
    assert_eq!(fs::metadata(&note).unwrap().len(), 4);
}
// hide
}
