fn main() {
    let days = ["mon", "tue", "wed"];
    let crew = ["Bea", "Max"];
    for (day, person) in days.iter().zip(crew.iter().cycle()) {
        println!("{day} {person}");
    }
}
