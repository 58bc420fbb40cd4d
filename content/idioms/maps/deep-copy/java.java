void main() {
    var plan = Map.of("mon", new ArrayList<>(List.of("gym", "shop")));
    var draft = new HashMap<String, List<String>>();
    plan.forEach((day, jobs) -> draft.put(day, new ArrayList<>(jobs)));
    draft.get("mon").set(0, "swim");
    IO.println(plan);
    IO.println(draft);
}
