use std::collections::HashMap;

fn main() {
    let rooms = HashMap::from([("ana", 204)]);
    for guest in ["ana", "raj"] {
        if let Some(room) = rooms.get(guest) {
            println!("{guest} is in {room}");
        } else {
            println!("{guest} has no room");
        }
    }
}
