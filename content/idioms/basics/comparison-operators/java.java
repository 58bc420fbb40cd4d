void main() {
    var age = 18;
    var plan = "basic";
    IO.println((age >= 18) + " " + (age != 18));
    var earlier = plan.compareTo("pro") < 0;
    IO.println(plan.equals("basic") + " " + earlier);
}
