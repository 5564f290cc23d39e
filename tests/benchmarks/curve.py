"""Draws seizures found against false alarms a day."""

WIDTH, HEIGHT, LEFT, TOP, RIGHT, BOTTOM = 640, 360, 64, 20, 620, 308
MOST_A_DAY = 30
COLOURS = ("#1f5fa8", "#b4500f")


def svg(points, titles):
    """A point is a sensitivity, its false alarms a day, and the share found of each of `titles`."""
    x = lambda a_day: LEFT + (RIGHT - LEFT) * a_day / MOST_A_DAY
    y = lambda share: BOTTOM - (BOTTOM - TOP) * share
    text = lambda at_x, at_y, words, more="": f'<text x="{at_x:.0f}" y="{at_y:.0f}" {more}>{words}</text>'
    parts = [f'<svg xmlns="http://www.w3.org/2000/svg" width="{WIDTH}" height="{HEIGHT}" font-family="sans-serif" '
             f'font-size="13" text-anchor="middle"><rect width="{WIDTH}" height="{HEIGHT}" fill="white"/>']
    for a_day in range(0, MOST_A_DAY + 1, 5):
        parts += [f'<path d="M{x(a_day):.0f} {TOP}V{BOTTOM}" stroke="#ddd"/>', text(x(a_day), BOTTOM + 18, a_day)]
    for percent in range(0, 101, 20):
        parts += [f'<path d="M{LEFT} {y(percent / 100):.0f}H{RIGHT}" stroke="#ddd"/>',
                  text(LEFT - 22, y(percent / 100) + 4, f"{percent}%")]
    parts += [text((LEFT + RIGHT) / 2, HEIGHT - 10, "False alarms a day in other people's seizure-free EEG"),
              text(-(TOP + BOTTOM) / 2, 16, "Seizures found", 'transform="rotate(-90)"')]
    shown = [point for point in points if point[1] <= MOST_A_DAY]
    for place, (title, colour) in enumerate(zip(titles, COLOURS)):
        course = " ".join(f"{x(point[1]):.1f},{y(point[2 + place]):.1f}" for point in shown)
        dashes = ' stroke-dasharray="6 4"' * place
        parts += [f'<polyline points="{course}" fill="none" stroke="{colour}" stroke-width="2"{dashes}/>',
                  f'<path d="M440 {240 + 20 * place}h30" stroke="{colour}" stroke-width="2"{dashes}/>',
                  text(478, 244 + 20 * place, title, 'text-anchor="start"')]
        parts += [f'<circle cx="{x(point[1]):.1f}" cy="{y(point[2 + place]):.1f}" r="{6 if point[0] == 0.5 else 3}" '
                  f'fill="{colour}"/>' for point in shown]
    parts += ['<circle cx="455" cy="280" r="6" fill="#555"/>', text(478, 284, "Default sensitivity", 'text-anchor="start"')]
    return "\n".join(parts) + "</svg>\n"
