class Employee {

    private final String name;

    Employee(String name) {
        this.name = name;
    }

    String badge() {
        return name + ", staff";
    }
}

class Manager extends Employee {

    private final String team;

    Manager(String name, String team) {
        super(name);
        this.team = team;
    }

    @Override
    String badge() {
        return super.badge() + ", leads " + team;
    }
}

void main() {
    IO.println(new Manager("Ada", "web").badge());
}
