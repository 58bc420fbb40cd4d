@FunctionalInterface
interface Rule {
    boolean test(String name, int age);
}

String admit(String name, int age, Rule rule) {
    return rule.test(name, age) ? "welcome" : "sorry";
}

void main() {
    IO.println(admit("Ada", 17, (_, age) -> age >= 18));
}
