// cargo add serde@1.0.228 --features derive
// cargo add serde_json@1.0.145
use serde::{Serialize, Serializer};
use serde_json::json;

struct Version {
    major: u32,
    minor: u32,
}

impl Serialize for Version {
    fn serialize<S: Serializer>(
        &self,
        out: S,
    ) -> Result<S::Ok, S::Error> {
        let Version { major, minor } = self;
        out.collect_str(&format_args!("v{major}.{minor}"))
    }
}

fn main() {
    let latest = Version { major: 2, minor: 10 };
    println!("{}", json!({ "latest": latest }));
}
