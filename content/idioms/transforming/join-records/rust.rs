use std::collections::HashMap;

struct User {
    id: u32,
    name: &'static str,
}

fn main() {
    let users =
        [User { id: 1, name: "ann" }, User { id: 2, name: "bo" }];
    let orders = [(2, "pen"), (9, "ink")];
    let by_id: HashMap<_, _> =
        users.iter().map(|u| (u.id, u)).collect();
    for (user_id, item) in orders {
        if let Some(user) = by_id.get(&user_id) {
            println!("{} {item}", user.name);
        }
    }
}
