@param org.towerlog.ui.kit.Pending view
<script type="module" src="/assets/kit/pending.js"></script>
@if(view.heading() != null)<h1>${view.heading()}</h1>@endif
<p id="pending" class="muted" role="status">
  Working out the estimates… <a href="${view.href()}">Show them when they are ready</a>
</p>
