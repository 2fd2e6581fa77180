"""What the links of a domain imply: those that go along two others, and those that are one role of several."""

from itertools import combinations

from answering.domain.model import Domain, Link, Words


def joined(name: str, first: Link, second: Link) -> Link:
    link = Link(name, "", first.near, (), second.far, (), is_single=first.is_single and second.is_single)
    link.via = first, second
    return link


def mark_roles(domain: Domain) -> None:
    for entity in domain.declared:
        singles = [link for link in entity.links if link.is_single and not link.via and link.far is not entity]
        for link in singles:
            if sum(other.far is link.far for other in singles) > 1:
                link.is_one_role = link.reverse.is_one_role = True


def add_two_step_links(domain: Domain) -> None:
    """An employee has one office, and that one city. So "empleados de Madrid" can only mean one thing."""
    paths = []
    for entity in domain.declared:
        for first in filter(_is_a_step, entity.links):
            paths += [(first, second) for second in filter(_is_a_step, first.far.links) if _is_new(first, second)]
    for first, second in paths:
        link = joined(f"{first.id} {second.id}", first, second)
        link.prepositions = second.prepositions
        link.with_reverse()


def add_links_through_events(domain: Domain) -> None:
    """A visit has one vet and one animal, so the vet has seen the animal, unless a plain relation joins the two."""
    paths = []
    for event in domain.declared:
        ends = [link for link in event.links if _is_a_step(link) and not link.far.owner]
        for one, other in combinations(ends, 2):
            if all(map(_is_a_role, one.far.links_to(other.far))):
                paths.append((one, other))
    for one, other in paths:
        for role in filter(_is_a_role, one.far.links_to(other.far)):
            role.is_one_role = role.reverse.is_one_role = True
        link = joined(f"{one.id} {other.id}", one.reverse, other)
        link.prepositions = other.prepositions
        link.verbs = _without_light_verbs(one.reverse.verbs, domain)
        link.with_reverse(_without_light_verbs(other.reverse.verbs, domain))
        link.reverse.prepositions = one.prepositions


def _is_a_role(link: Link) -> bool:
    """A project's manager is one of its employees, but there are others."""
    return not link.via and bool(link.nouns or link.reverse.nouns)


def _without_light_verbs(verbs: Words, domain: Domain) -> Words:
    """The vet makes the visit, and does not make the animal."""
    return tuple(verb for verb in verbs if verb not in domain.light_verbs)


def _is_a_step(link: Link) -> bool:
    """A boss' city is not the employee's, and a customer's date of birth is not the order's."""
    is_special = link.near is link.far or link.needs_its_word or link.is_one_role
    return link.is_single and not link.via and not is_special


def _is_new(first: Link, second: Link) -> bool:
    """What an entity has itself comes before anything of that name that it has through another."""
    entity, far = first.near, second.far
    if not far.is_shared or far is entity or entity.links_to(far):
        return False
    if far.is_time and any(link.far.is_time for link in entity.links):
        return False
    return not any(link.is_single and set(link.far.words) & set(far.words) for link in entity.links)
