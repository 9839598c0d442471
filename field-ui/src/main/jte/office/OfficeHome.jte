@import org.towerlog.ui.Words
@param org.towerlog.ui.office.OfficeHome view
<link rel="stylesheet" href="/assets/office/office.css">
<div class="heading"><h1>Sites</h1>${view.tabs()}</div>
@if(view.sites().isEmpty())
  <section class="card narrow">
    <h2>No site has reported yet</h2>
    <p>A site appears here with its camp's first sync or bundle.
      @if(view.admin())Start by giving the camp's laptop a token.@else Ask an admin to give the
      camp's laptop a token.@endif</p>
    @if(view.admin())<p><a class="button primary" href="/office/devices">Add a laptop</a></p>@endif
  </section>
@endif
@for(var row : view.sites())
  <section class="card standing" aria-label="${row.site().label()}">
    <h2><a href="${row.site().href()}">${row.site().label()}</a></h2>
    <dl>
      <div>
        <dt>Last contact</dt>
        <dd>
          ${row.lastContact()} @if(row.overdue())<span
              class="badge warn">Overdue</span>@endif<br><small>${row.contactBy()}</small>
        </dd>
      </div>
      <div>
        <dt>Latest day</dt>
        <dd>
          @if(row.latestDay() == null)None yet@else<a
              href="${row.latestDay().href()}">${row.latestDay().label()}</a>@endif
        </dd>
      </div>
      <div class="runs">
        <dt>
          Season against goal @if(row.updating())<span class="badge plain">Being
          updated</span>@endif
        </dt>
        @for(var run : row.runs())
          <dd>${run.name()}: <a
              href="${run.fish().href()}"><strong>${run.fish().label()}</strong></a>
            <small>${run.goal()}</small>
            @if(!run.status().isEmpty())<span
                class="badge ${run.tone().css()}">${run.status()}</span>@endif</dd>
        @else
          <dd>@if(row.updating())Not worked out yet@else Nothing counted yet@endif</dd>
        @endfor
      </div>
      <div>
        <dt>Not signed off</dt>
        <dd>
          @if(row.unsignedDays() == null)Not known yet@elseif(row.unsignedDays() == 0)None@else<a
              href="${row.site().href()}">${Words.count(row.unsignedDays(), "day")}</a>@endif
        </dd>
      </div>
      <div>
        <dt>Conflicts</dt>
        <dd>
          @if(row.conflicts() == 0)None@else<a class="badge warn"
              href="${row.conflictsHref()}">${row.conflicts()} to resolve</a>@endif
        </dd>
      </div>
    </dl>
  </section>
@endfor
