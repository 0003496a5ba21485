proposal:
  question:
    de: "Ein Sprachmodell versteht Ihre Frage so: {request}. Antworten Sie mit „Ja“, wenn ich damit rechnen soll."
    en: "A language model understands your question as: {request}. Reply “Yes” if I should price that."
  left_out: {de: "{request} (nicht berücksichtigt: {numbers})", en: "{request} (not taken into account: {numbers})"}
  accept: {de: "Ja, so rechnen", en: "Yes, price that"}
  declined:
    de: In Ordnung. Für welche Leistung möchten Sie den Preis wissen?
    en: All right. Which service would you like the price of?

# The words of a plain yes or no to a proposal.
reply:
  agreeing: {de: ja jawohl jo jep genau richtig stimmt passt korrekt gern gerne ok okay, en: yes yeah yep exactly right correct sure}
  declining: {de: nein nee nö falsch, en: no nope wrong}
  filler: {de: bitte danke das ist so rechnen berechnen, en: please thanks price that s is it}

worded:
  marking:
    de: "Bis hierher von einem Sprachmodell formuliert. Maßgeblich ist, was folgt:"
    en: "Up to here, worded by a language model. What follows is what counts:"

notice:
  fallback: {de: "{cause} Die Antwort kommt ohne das Modell aus.", en: "{cause} This answer was given without the model."}
  dropped:
    de: Der Vorschlag des Sprachmodells hat unsere Prüfung nicht bestanden.
    en: The language model's suggestion did not pass our checks.
  timeout:
    de: "Das Sprachmodell hat nicht innerhalb von {seconds} s geantwortet."
    en: "The language model did not reply within {seconds} s."
  unreachable: {de: Das Sprachmodell ist nicht erreichbar., en: The language model cannot be reached.}
  key_refused:
    de: "Der Server des Sprachmodells nimmt den Schlüssel nicht an (HTTP {status})."
    en: "The language model's server does not accept the key (HTTP {status})."
  not_found:
    de: Der Server kennt das Sprachmodell oder den Pfad nicht (HTTP 404). Bitte prüfen Sie NETZFRAGE_LLM und NETZFRAGE_LLM_URL.
    en: The server does not know the language model or the path (HTTP 404). Please check NETZFRAGE_LLM and NETZFRAGE_LLM_URL.
  refused:
    de: "Der Server des Sprachmodells meldet einen Fehler (HTTP {status})."
    en: "The language model's server reports an error (HTTP {status})."
  unreadable: {de: Die Antwort des Sprachmodells war nicht lesbar., en: The language model's reply could not be read.}
  bad_name:
    de: NETZFRAGE_LLM muss die Form anbieter:modell haben, etwa openai:gpt-4o-mini oder ollama:llama3.2.
    en: NETZFRAGE_LLM must have the form provider:model, such as openai:gpt-4o-mini or ollama:llama3.2.
  bad_provider:
    de: LangChain kennt den Anbieter in NETZFRAGE_LLM nicht. Üblich sind openai, ollama und anthropic.
    en: LangChain does not know the provider in NETZFRAGE_LLM. The usual ones are openai, ollama and anthropic.
  bad_url:
    de: NETZFRAGE_LLM_URL muss wie http://localhost:8080/v1 aussehen, ohne Passwort und ohne Parameter.
    en: NETZFRAGE_LLM_URL must look like http://localhost:8080/v1, with no password and no query.
  no_package:
    de: "Für diesen Anbieter fehlt ein Paket: pip install {package}."
    en: "This provider needs a package: pip install {package}."
  no_key:
    de: "Dem Sprachmodell fehlt der Schlüssel in {variable} oder, für einen eigenen Server, NETZFRAGE_LLM_URL."
    en: "The language model needs a key in {variable} or, for a server of your own, NETZFRAGE_LLM_URL."
  bad_setup:
    de: "Das Sprachmodell ließ sich nicht einrichten ({error}). Bitte prüfen Sie die Variablen seines Anbieters."
    en: "The language model could not be set up ({error}). Please check its provider's variables."
