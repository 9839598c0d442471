@import org.towerlog.ui.kit.FormField
@param org.towerlog.ui.office.PeoplePage view
<link rel="stylesheet" href="/assets/office/office.css">
<div class="heading"><h1>People</h1>${view.tabs()}</div>
<div class="columns">
  <section class="card">
    <h2>Who can sign in</h2>
    @for(var person : view.people())
      <div class="member">
        <p><strong>${person.name()}</strong> <span class="badge plain">${person.role()}</span></p>
        <details>
          <summary>Change or remove<span class="unseen"> ${person.name()}</span></summary>
          <form method="post" action="/office/people/change">
            <input type="hidden" name="name" value="${person.name()}">
            <div class="fields">
              ${FormField.choice("role", "Role", view.roles()).holding(person.role())}
              <label>
                New password <input name="password" type="password"
                    autocomplete="new-password"><small>Leave it empty to keep the old one.</small>
              </label>
            </div>
            <p class="row">
              <button>Save</button> <button formaction="/office/people/remove">Remove</button>
            </p>
          </form>
        </details>
      </div>
    @endfor
  </section>
  <form class="card" method="post" action="/office/people">
    <h2>Add a person</h2>
    <div class="fields">
      <label>Name <input name="name" maxlength="100" autocomplete="off" required></label>
      ${FormField.choice("role", "Role", view.roles())}
      <label>
        First password <input name="password" type="password" autocomplete="new-password"
            required><small>At least ${view.shortestPassword()} characters.</small>
      </label>
    </div>
    <p>
      A <strong>viewer</strong> reads every page. A <strong>biologist</strong> also corrects
      records, resolves conflicts and takes in bundles. An <strong>admin</strong> also adds laptops
      and people.
    </p>
    <button class="primary">Add</button>
  </form>
</div>
