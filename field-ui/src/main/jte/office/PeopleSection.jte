@import org.towerlog.ui.kit.FormField
@param org.towerlog.ui.office.PeopleSection view
<section class="card" id="people">
  <h2>People</h2>
  <p class="muted">
    A viewer reads every page. A biologist also corrects records, resolves conflicts and imports
    bundles. An admin also has this page.
  </p>
  <div class="members">
    @for(var person : view.people())
      <details>
        <summary class="line">
          <span><strong>${person.name()}</strong> <span
              class="badge plain">${person.role()}</span></span>
          <span class="open">Change or remove</span>
        </summary>
        <form class="row" method="post" action="/office/people/change">
          <input type="hidden" name="name" value="${person.name()}">
          ${FormField.choice("role", "Role", view.roles()).holding(person.role())}
          <label class="grow">
            New password <input name="password" type="password"
                placeholder="Empty keeps the old one" autocomplete="new-password">
          </label>
          <button>Save</button> <button formaction="/office/people/remove">Remove</button>
        </form>
      </details>
    @endfor
  </div>
  <form class="row" method="post" action="/office/people">
    <label class="grow">
      New person's name <input name="name" maxlength="100" autocomplete="off" required>
    </label>
    ${FormField.choice("role", "Role", view.roles())}
    <label class="grow">
      First password <input name="password" type="password"
          placeholder="At least ${view.shortestPassword()} characters" autocomplete="new-password"
          required>
    </label>
    <button>Add person</button>
  </form>
</section>
