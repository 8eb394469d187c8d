"""The words of the grammar. Each has one spelling there, and many in questions.

A spelling is a word or a phrase with underscores. The longest phrase wins.
"""


def words_in(text: str) -> frozenset[str]:
    return frozenset(text.split())


_SPELLINGS = {
    # Commands and question words
    "find": """find finding calculate calculating calc determine compute evaluate work_out
        working_out figure_out state give write write_down write_out list list_down list_out obtain
        identify indicate name get derive deduce generate supply provide tell tell_me tell_us
        show_me solve_for look_for looking_for need needs want wants wanna predict enter type_in
        select pick choose express asks_for asking_for ask_for asks gimme create construct develop
        define do_i_get how_do_i_get can_i_get how_can_i_get would_i_get how_would_i_get find_out
        need_to_know want_to_know like_to_know wanna_know come_up_with guess specify mention
        hanapin""",
    "what": "what wat wht wut whts whats what's wats wat's what're whatre ano",
    "which": "which wich whch",
    "how_many": "how_many after_how_many hw_many howmany",
    "how_much": "how_much how_far how_long how_high how_tall how_old",
    "whether": "whether wether weather decide check verify test see_if true_or_false",
    "show": "show prove demonstrate confirm",
    "solve": "solve solving solve_this_sum do_this_sum with_this_sum solution_to solution_of",
    "options": "options choices alternatives",
    "insert": "insert inserted inserting put place_in interpolate",
    "continue": "continue extend carry_on continuing",
    "complete": "complete fill fill_in fill_up",
    "classify": "classify categorize categorise",
    "convert": "convert rewrite change turn",
    "use": "use using apply applying by_using by_computing by_finding by_looking_at recall",
    # Linking words
    "is": """is are was were be being been equal equals equal_to equals_to equalling will_be
        would_be becomes become is_equal_to are_equal_to be_equal_to is_given_by are_given_by
        is_given_as are_given_as is_defined_by is_defined_as is_the_same_as comes_to come_to denotes
        denote represents represent stands_for is_exactly can_be_written_as is_written_as
        is_described_by is_represented_by is_generated_by is_found_by is_found_to_be is_known_to_be
        must_be should_be happens_to_be turns_out_to_be comes_out_as comes_out_to comes_out_to_be
        works_out_to works_out_as works_out_to_be amounts_to has_a_value_of has_value has_the_value
        has_the_value_of is_given_to_be is_said_to_be has_to_be is_supposed_to_be is_meant_to_be iz
        it's theyre they're denoted_as denoted_by is_denoted_as is_denoted_by be_denoted_as
        be_denoted_by denoted count_as counts_as""",
    "defined": """given_by given_as defined_by defined_as described_by represented_by generated_by
        specified_by determined_by""",
    "has": """has have having had there_are there_is theres there's includes include contains
        contain containing consists_of consisting_of""",
    "given": "given provided shown listed stated known knowing know",
    "if": "if when whenever suppose supposing assume assuming let given_that provided_that",
    "where": """where whose wherein in_which of_which for_which such_that so_that satisfies
        satisfying""",
    "and": "and nd & as_well_as together_with along_with",
    "then": "then hence thus therefore followed_by finally after_that and_then",
    "to": "to upto up_to till til until up_till through thru",
    "not": "not cannot cant can't can_not wont won't never isnt isn't arent aren't no",
    "neither": "neither none nor",
    "does": "does do did will would can could should shall might may must",
    "it": "it they them",
    "if_so": """if_so if_yes if_it_is if_they_are if_it_does if_they_do if_its if_it's if_possible
        if_it_exists if_exists if_one_exists if_there_is_one if_any where_possible""",
    "if_not": "if_not otherwise if_it_is_not if_it_isn't if_it_does_not if_no",
    # The sequence and its parts
    "sequence": """sequence sequences seq seqs progression progressions number_pattern
        number_patterns number_sequence sequence_of_numbers sequence_of_terms pattern_of_numbers
        list_of_terms list_of_numbers set_of_numbers set_of_terms recursively_defined_sequence""",
    "series": "series serie",
    "pattern": "pattern patterns",
    "term": """term terms element elements member members item items entry entries summand summands
        trm trms tem tems tern terns temr temrs term's""",
    "number": "number numbers num nums nos no. numeral numerals",
    "value": "value values val",
    "figure": "figure figures fig diagram diagrams shape shapes row rows stage picture design",
    "position": "position positions place index rank term_number term_no spot",
    "position_of": """position_of place_of rank_of index_of term_number_of location_of
        term_number_for position_for""",
    "next_ones": "next_terms next_numbers next_values next_few next_few_terms next_ones",
    "count": """number_of_terms no_of_terms no._of_terms num_of_terms total_number_of_terms count
        amount_of_terms number_of_elements number_of_numbers number_of_items #_of_terms
        total_terms""",
    "first": "first initial starting 1st frist fist firsts earliest",
    "last": "last final ending",
    "end": "end back",
    "middle": "middle middlemost central mid middle_most",
    "next": "next nxt subsequent succeeding successive further upcoming another",
    "previous": "previous preceding prior earlier before predecessor prev",
    "after": "after afterwards",
    "consecutive": "consecutive adjacent neighbouring",
    "missing": "missing blank blanks gap gaps box boxes unknown omitted empty",
    "each": "each every any",
    "all": "all entire whole",
    "start": """start starts started begin begins beginning began starting_with starting_at
        starting_from commences opens""",
    "ends": """ends ending_with ending_at ending_in finishes closes stops ends_with ends_at stop_at
        last_one_is last_one_being""",
    "difference": "difference differences diff",
    "common_difference": """common_difference common_differences common_diff cd c.d
        constant_difference step_size rate_of_change slope increment gap_between""",
    "ratio": "ratio ratios",
    "common_difference_or_ratio": """common_difference_/_ratio common_difference_or_ratio
        common_difference_/_common_ratio""",
    "related_series": "related_series associated_series corresponding_series",
    "common_ratio": """common_ratio common_ratios cr constant_ratio multiplier common_multiplier
        growth_factor common_factor quotient""",
    "sum": """sum sums total totals summation sigma partial_sum sum_total altogether in_total in_all
        summed summ smu som addition aggregate accumulated""",
    "partial_sums": "partial_sums running_totals",
    "add_up": """add_up adds_up added_up adding_up sum_up sums_up add_together added_together
        totalling totaling put_together""",
    "infinity": "infinity inf infty forever infinitely indefinitely without_end",
    "infinite": "infinite endless unending limiting never_ending",
    "converge": "converge converges convergent converging convergence",
    "diverge": "diverge diverges divergent diverging divergence",
    "exist": "exist exists",
    "formula": """formula formulas formulae rule rules expression equation function definition
        relation relationship logic trick relationship_between relation_between link_between
        connection_between pattern_between eqn""",
    "forms": "form forms formed forming constitute",
    "explicit": """explicit_form general_form explicit explicitly closed general algebraic
        non_recursive position_to_term direct simplified""",
    "recursive": """recursive_form recursive recursively recurrence recursion term_to_term iterative
        inductive inductively recurrent""",
    "in_sigma_notation": "sigma_notation summation_notation",
    "in_terms_of": "in_terms_of as_a_function_of",
    "kind": "kind type sort nature",
    "mean": "mean means average",
    "occur": """occur occurs appear appears belong belongs lie lies included found part_of show_up
        come_up ever""",
    # Kinds
    "arithmetic": """arithmetic arithmetical arith ap aps a.p linear arithmetically evenly_spaced
        equally_spaced""",
    "geometric": "geometric geometrical geo geom gp gps g.p exponential geometrically",
    "quadratic": "quadratic quad",
    "cubic": "cubic",
    "harmonic": "harmonic hp h.p",
    "fibonacci": "fibonacci fibonacci_type fibonacci_like fibonacci_style fib",
    # Arithmetic in words
    "more_than": """more_than greater_than larger_than bigger_than higher_than greater_then
        more_then bigger_then larger_then beyond past""",
    "less_than": """less_than smaller_than lower_than fewer_than under less_then smaller_then
        lesser_than fall_below falls_below drop_below drops_below""",
    "exceed": """exceed exceeds exceeding exceeded surpass surpasses go_over goes_over go_above
        goes_above pass passes go_past goes_past cross crosses""",
    "at_least": "at_least greater_than_or_equal_to not_less_than no_less_than",
    "at_most": """at_most less_than_or_equal_to not_more_than no_more_than not_exceed not_exceeding
        without_exceeding not_greater_than""",
    "reach": "reach reaches hit hits",
    "plus": "plus added_to increased_by",
    "minus": "minus decreased_by reduced_by",
    "times": "times multiplied_by",
    "divided_by": "divided_by",
    "add": "add adding adds added",
    "subtract": "subtract subtracting subtracts subtracted take_away taking_away take_off deduct",
    "multiply": "multiply multiplying multiplies multiplied times_by timesing",
    "divide": "divide dividing divides divided",
    "twice": "twice double doubles doubling doubled",
    "thrice": "thrice triple triples tripling tripled treble",
    "half": "half halve halves halving halved",
    "increase": """increase increases increasing go_up goes_up going_up grows grow rises rise
        ascending""",
    "decrease": """decrease decreases decreasing go_down goes_down going_down falls fall drops drop
        descending""",
    "square": "square squares squaring perfect_square perfect_squares",
    "cube": "cube cubes cubing perfect_cube perfect_cubes",
    "smallest": "smallest least minimum min lowest fewest minimal",
    "largest": "largest greatest maximum max highest biggest",
    "positive": "positive +ve",
    "negative": "negative -ve",
    "nonzero": "nonzero non_zero",
    "integer": "integer integers whole_number whole_numbers",
    "natural": "natural counting",
    "multiple": "multiple multiples",
    "divisible": "divisible exactly_divisible",
    "digit": "digit digits",
    "inclusive": "inclusive inclusively both_included both_inclusive",
    "constant": "constant constants same fixed",
    "decimal": "decimal decimals",
    "decimal_places": "decimal_places decimal_place dp d.p places_of_decimals",
    "significant_figures": """significant_figures significant_figure significant_digits sf s.f
        sig_figs sig_fig sigfigs""",
    # Claims
    "says": "says said say claims thinks states book_gives textbook_gives key_gives book_has",
    "i_got": """i_got i_get ive_got i've_got i_have_got i_found i_put i_wrote i_said i_think
        i_thought i_guessed i_answered i_calculated i_keep_getting im_getting i'm_getting
        i_am_getting keep_getting he_put she_put he_wrote she_wrote we_got friend_got got my_guess
        my_guess_of i_came_up_with i_ended_up_with i_believe i_reckon gave_me gives_me giving_me""",
    "i_tried": """i_tried ive_tried i've_tried i_did i_used i_added i_multiplied i_divided
        i_subtracted i_just_did my_attempt my_solution my_try my_steps my_method so_far i_worked
        i_started my_working my_work""",
    "answer": "answer answers ans result solution solutions",
    "right": "right correct ok okay true",
}

# Chatter that holds a word of mathematics without meaning it.
_IDIOMS = """first_of_all at_first first_time first_question got_the_first_one did_the_first_one
    first_part second_part second_question last_night last_week last_year last_time last_question
    last_one last_minute next_week next_question next_lesson next_class even_though even_if
    even_know even_start even_understand even_get even_do even_mean not_even dont_even don't_even
    cant_even can't_even i_mean it_means that_means this_mean that_mean this_means so_many_times
    many_times me_a_second one_sec no_idea no_clue not_sure step_by_step thanks_in_advance
    previous_exercise previous_question previous_problem multiple_choice common_fraction
    simplest_form lowest_terms exact_form surd_form fraction_form simplest_radical_form double_check
    make_sure show_your_work show_work show_your_working show_working show_all_work show_all_working
    show_how show_steps show_the_steps give_a_reason give_reasons give_reason state_the_reason
    state_why give_an_explanation hence_or_otherwise real_number real_numbers how_to how_do how_can
    how_would how_does i_need_help need_help need_some_help what_to_do what_do_i_do
    what_am_i_doing_wrong what_did_i_do_wrong where_did_i_go_wrong where_to_start how_to_start
    its_wrong it's_wrong is_wrong was_wrong marked_wrong it_wrong or_wrong am_i_wrong or_not
    and_so_on so_on characteristic_root characteristic_roots characteristic_equation
    method_of_differences first_principles root_technique second_time thanks_a_million index_form
    standard_form answer_any answer_all answer_every see_below see_above as_shown as_follows
    general_method general_way in_general initial_condition initial_conditions starting_conditions
    base_case base_cases new_to new_here after_all after_class add_comment to_begin_with take_a_look
    at_all after_school before_class been_stuck spot_the upper_limit lower_limit second_order
    first_order algebraic_working one_by_one 1_by_1 one_at_a_time double_answer"""

WORDS = {
    tuple(spelling.split("_")): word
    for word, spellings in (_SPELLINGS | {"chatter": _IDIOMS}).items()
    for spelling in spellings.split()
}
KINDS = ("arithmetic", "geometric", "quadratic", "cubic", "harmonic", "fibonacci")
COMMANDS = words_in(
    "find what which how_many how_much whether show solve insert continue complete classify convert"
)
ASKING = COMMANDS | {"is_it"}
# After these, a quantity is something known rather than something wanted.
CONDITIONS = words_in("given if where use with has here from")

# A rule passes over these unless it names them.
PASSED_OVER = words_in(
    """the a an of in for this that these those its their his her my our your following above below
    given sequence series pattern value each all finite particular certain same said such respective
    respectively possible exact actual required indicated specified corresponding simple original
    here there me us please pls plz just only now really actually still own whole chatter real
    numerical infinite also already always again exactly simply basically literally like um uh
    kindly kinda here's concerned mentioned aforesaid resulting underlying unique an' da teh : ( ) "
    ' LINE LIST"""
) | set(KINDS)

FUNCTION_BRACKETS = words_in("| ⌊ ⌈")
UNREAD_SERIES = "unread_series"  # the word of a sum with dots that could not be followed

# Left over, any of these means that the question was not understood.
MATHEMATICAL = words_in(
    """inclusive nonzero sum add_up partial_sums absolutely conditionally related_series
    common_difference_or_ratio difference common_difference ratio common_ratio count position first
    last end middle previous after new infinity converge diverge mean more_than less_than exceed
    at_least at_most plus minus times divided_by add subtract multiply divide twice thrice half
    square cube smallest largest positive negative multiple divisible digit between odd even product
    products squared cubed root roots prime primes factor factors remainder percent percentage
    reciprocal reciprocals alternate alternating except excluding without omit omitting removed
    remove skip skipping limit limits median mode range variance deviation log logarithm ln sin cos
    tan power powers exponent reverse reversed backwards backward absolute modulus mod modulo
    nearest closest rounded interest compound compounded triangular dozen quarter quarters thirds
    swapped interchanged replaced inserted bounded monotonic monotone induction in_sigma_notation
    graph plot sketch draw wrong incorrect mistake error odd_one common both differ differs apart
    combined cumulative probability area perimeter angle angles inequality derivative integral
    coefficient coefficients generating less more fewer greater larger smaller bigger higher lower
    remaining rest other others recursive insert opposite negated inverse gcd lcm hcf units unit's
    tens % < > <= >= != ^ × / √ ! + ± ∏ π"""
) | {UNREAD_SERIES}

# Of those, the ones that chatter uses too.
ALSO_EVERYDAY = words_in(
    """other others rest remaining both more less new after previous first last end middle even odd
    common wrong mistake error without except between times half mean count negative positive higher
    lower greater larger smaller bigger largest smallest at_least plus add skip limit range power
    difference multiple factor interest area twice"""
)

# Words that say nothing of what is wanted, so "find the specified term" is not a lost ask.
EVERYDAY = words_in(
    """i im i'm ive i've you u we he she ur to on at as by with from about or but so because cause
    how why who help helps helping thanks thank thx ty pls plz please hi hey hello yo guys bro sir
    maam miss anyone someone somebody anybody everyone homework hw question questions problem
    problems exercise exercises example task test quiz exam teacher book textbook class math maths
    mathematics algebra stuck confused lost understand dont don't cant can't didnt doesnt doesn't
    idk lol omg ugh um uh asap urgent quick quickly today tomorrow tonight due again work working
    steps step method way explain explanation reason reasons reasoning justify describe consider
    look looks like see try tried trying doing done go goes going come comes out up down one ones
    thing things stuff something anything some much very too am option options choice choices
    fraction fractions fractional form results information described entry feature technique section
    similar suitable appropriate simplify simplest expand written leave leaving correct true false
    yes sure maybe possible supposed meant mean make makes made take taken takes needed necessary
    required forms formed forming follows follow according below above table set data letters letter
    wrong hint note warning marks mark points best most good able kindly"""
)
