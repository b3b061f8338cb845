# A Slack bot that keeps up a conversation in each thread: `ukiryu serve slack_chat.yaml`.
# It needs SLACK_SIGNING_SECRET, SLACK_BOT_TOKEN and a model's key.
slack:
  mentions: all

steps:
  listen:
    type: human-input
    prompt: Anything else?

  answer:
    type: ai
    depends_on: [listen]
    ai: { skip_slack_context: true }
    prompt: |
      Help a colleague in a few sentences. Answer the last of these messages.
      {% assign messages = '' | chat_history: 'listen', 'answer', limit: 40 %}
      {% for message in messages %}
      {{ message.role }}: {{ message.text }}
      {% endfor %}
    on_success: { goto: listen }

tests:
  cases:
    - name: the model is shown the message
      event: slack_message
      routing: { max_loops: 0 }
      mocks:
        listen: Where are the logs?
        answer: { text: In /var/log. }
      expect:
        calls:
          - { step: listen, exactly: 1 }
          - { step: answer, exactly: 1 }
        prompts:
          - { step: answer, contains: ["user: Where are the logs?"] }
