@param org.towerlog.ui.office.PublishingSection view
<section class="card" id="publishing">
  <h2>
    Publishing <span
        class="badge ${view.published().isEmpty() ? "plain" : "good"}">${view.published().isEmpty()
        ? "Off" : "On"}</span>
  </h2>
  <p class="muted">
    A published river has a page that anyone can open without signing in. It shows the signed-off
    days, marked preliminary, beside earlier years. It shows no names, notes or other rivers.
  </p>
  <ul class="members">
    @for(var river : view.published())
      <li class="line">
        <p>
          <strong>${river.name()}</strong> <small><a
              href="/public/${river.id()}">/public/${river.id()}</a></small>
        </p>
        <form method="post" action="/office/publishing/stop">
          <button name="site" value="${river.id()}">
            Unpublish<span class="unseen"> ${river.name()}</span>
          </button>
        </form>
      </li>
    @endfor
  </ul>
  @if(!view.others().isEmpty())
    <form class="row" method="post" action="/office/publishing">
      <label class="grow">River to publish <select name="site" required>
        <option value="">Choose a river</option>
        @for(var river : view.others())<option value="${river.id()}">${river.name()}</option>@endfor
      </select></label>
      <button>Publish</button>
    </form>
  @endif
</section>
