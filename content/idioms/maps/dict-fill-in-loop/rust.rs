use std::collections::BTreeMap;

fn main() {
    let readings = [("hall", 18), ("loft", 12), ("hall", 21)];
    let mut peaks = BTreeMap::new();
    for (room, temp) in readings {
        let peak = peaks.entry(room).or_insert(temp);
        *peak = temp.max(*peak);
    }
    println!("{peaks:?}");
}
