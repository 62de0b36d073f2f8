def filled(client, url):
    """What a browser would send back of the untouched form."""
    data = {}
    for field in client.get(url).context["adminform"].form:
        if field.value() is not None:
            data[field.name] = data[field.html_initial_name] = field.value()
    return data


def submit(client, url, **changes):
    """Gives the errors by field."""
    answer = client.post(url, filled(client, url) | changes)
    return {} if answer.status_code == 302 else answer.context["adminform"].form.errors
