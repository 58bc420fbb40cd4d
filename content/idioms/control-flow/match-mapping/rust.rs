use std::collections::HashMap;

fn main() {
    let replies = [
        HashMap::from([("error", "busy")]),
        HashMap::from([("user", "li"), ("id", "7")]),
        HashMap::new(),
    ];
    for reply in replies {
        match (reply.get("error"), reply.get("user")) {
            (Some(reason), _) => println!("failed {reason}"),
            (_, Some(user)) => println!("hello {user}"),
            _ => println!("unknown"),
        }
    }
}
