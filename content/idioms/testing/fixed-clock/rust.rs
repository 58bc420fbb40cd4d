use std::time::{Duration, SystemTime, UNIX_EPOCH};

fn expired(deadline: SystemTime, now: SystemTime) -> bool {
    now >= deadline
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
fn expires_on_time() {
    let noon = UNIX_EPOCH + Duration::from_secs(1_893_499_200);
    assert!(!expired(noon, noon - Duration::from_secs(3600)));
    assert!(expired(noon, noon));
}
// hide
}
