-module(main).
-export([main/1]).

-spec with_tip(integer(), integer()) -> integer().
with_tip(Cents, Guests) ->
    Tip = Guests * 150,
    Cents + Tip.

main(_) ->
    io:format("~w~n", [with_tip(2400, 3)]).
