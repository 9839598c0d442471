@import org.towerlog.ui.Words
@param org.towerlog.ui.office.MailSection view
!{var form = view.form();}
!{boolean on = !form.host().isEmpty();}
<section class="card" id="mail">
  <div class="heading">
    <h2>Mail <span class="badge ${on ? "good" : "plain"}">${on ? "On" : "Off"}</span></h2>
    <a href="/office/mail/preview">Preview today's mail</a>
  </div>
  <p class="muted">
    The morning update of every river that is being counted, and alerts, through your agency's own
    mail server.
  </p>
  @if(!view.latest().isEmpty())
    <ul class="members" aria-label="Latest mail">
      @for(var mail : view.latest())
        <li class="line">
          <p>${mail.subject()} <span class="badge ${mail.tone().css()}">${mail.state()}</span>
            <small>${mail.when()}${mail.problem().isEmpty() ? "" : ". "
                + mail.problem()}</small></p>
          @if(mail.retry() != null)
            <form method="post" action="/office/mail/retry">
              <button name="id" value="${mail.retry()}">Send again</button>
            </form>
          @endif
        </li>
      @endfor
    </ul>
  @endif
  <form method="post" action="/office/mail" data-target="#tested">
    <fieldset>
      <legend>Mail server</legend>
      <div class="fields">
        <label>
          SMTP server <input name="host" value="${form.host()}" placeholder="smtp.example.org"
              autocapitalize="none" required>
        </label>
        <label>Port <input name="port" value="${form.port()}" inputmode="numeric" required></label>
        <label>Encryption <select name="security">
          <option value="STARTTLS" selected="${form.security().equals("STARTTLS")}">
            STARTTLS (port 587)
          </option>
          <option value="TLS" selected="${form.security().equals("TLS")}">TLS (port 465)</option>
          <option value="NONE" selected="${form.security().equals("NONE")}">None (port 25)</option>
        </select></label>
        <label>
          From address <input name="from" value="${form.from()}" inputmode="email"
              placeholder="towerlog@example.org" autocapitalize="none" required>
        </label>
        <label>
          User name <input name="user" value="${form.user()}" autocomplete="off"
              autocapitalize="none"><small>Only if the server asks for one.</small>
        </label>
        <label>
          Mail password <input name="password" type="password"
              autocomplete="new-password">@if(form.hasPassword())<small>Saved. Leave it empty to
          keep it.</small>@endif
        </label>
      </div>
    </fieldset>
    <fieldset>
      <legend>Who gets what</legend>
      <div class="fields halves">
        <label>
          Morning update to <textarea name="update-to"
              rows="3">${form.updateTo()}</textarea><small>One address a line.</small>
        </label>
        <label>
          Alerts to <textarea name="alerts-to" rows="3">${form.alertsTo()}</textarea><small>When a
          camp in season is silent for 36 hours, or has a conflict.</small>
        </label>
      </div>
      <div class="fields">
        <label>Send the update at <select name="hour">
          @for(int hour = 0; hour < 24; hour++)
            <option value="${hour}" selected="${hour == form.hour()}">${Words.hour(hour)}</option>
          @endfor
        </select></label>
        <label>
          Time zone <input name="zone" value="${form.zone()}" autocapitalize="none" required>
        </label>
        <label>
          Test address <input name="test-to" inputmode="email" autocapitalize="none"><small>If
          empty, the alerts' list.</small>
        </label>
      </div>
    </fieldset>
    <p class="row">
      <button class="primary">Save mail settings</button>
      <button formaction="/office/mail/test">Send a test</button>
      @if(on)<button class="quiet" formaction="/office/mail/off" formnovalidate>Turn mail
      off</button>@endif
    </p>
    <div id="tested" role="status"></div>
  </form>
</section>
